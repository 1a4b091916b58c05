# The report's interactive panel, and its test in a browser.

.PHONY: test-report

SHARED += $(addprefix $(SHARE)/plots/report/panel.,js css html)

# CHROMIUM names another browser of that family.
test-report:
	@$(NEEDS) mpi fftw $(if $(CHROMIUM),,chromium)
	+@$(REMAKE) all
	@mkdir -p $(BUILD)/tests
	@sh tests/run.sh $(BUILD) tests/slow/panel.sh
