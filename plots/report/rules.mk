# The report's interactive panels, and their tests in a browser.

.PHONY: test-report

SHARED += $(addprefix $(SHARE)/plots/report/panel.,js css html) $(addprefix $(SHARE)/plots/report/,\
    $(foreach part,sliders view player,$(part).js $(part).html) outline.sh mathml.awk scene.css slides.sh slides.css slides.js)

# CHROMIUM names another browser of that family.
test-report:
	@$(NEEDS) mpi fftw gnuplot $(if $(CHROMIUM),,chromium)
	+@$(REMAKE) all $(BUILD)/tests/batch
	@mkdir -p $(BUILD)/tests
	@sh tests/run.sh $(BUILD) tests/slow/panel.sh tests/slow/sliders.sh tests/slow/slides.sh
