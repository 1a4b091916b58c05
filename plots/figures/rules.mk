# make figures: every figure, and the page that shows them, in build/report.
.PHONY: figures

SHARED += $(SHARE)/plots/report/outline.txt $(SHARE)/plots/report/page.css

figures:
	@$(NEEDS) mpi fftw gnuplot
	+@$(REMAKE) all
	$(BUILD)/bin/mdlab report --out $(BUILD)/report --simulate-to 256
