# The labs, the students' handout, and the tests of the checker.

.PHONY: labs handout test-labs test-class

LABS := $(patsubst labs/%/items.sh,%,$(wildcard labs/*/items.sh))
SHARED += $(patsubst %,$(SHARE)/%,$(filter-out labs/prepare.sh labs/handout.sh labs/cut.awk labs/rules.mk,\
    $(wildcard labs/*.sh labs/*.awk labs/*.mk labs/list.txt))) $(LABS:%=$(SHARE)/labs/%/items.sh)

labs:
	@$(NEEDS) mpi fftw gnuplot
	+@$(REMAKE) all

sources_of_lab = $(wildcard labs/$(1)/* labs/$(1)/*/* labs/cut.awk) \
    $(shell sed -n -e 's/^@give //p' -e 's/^@edit //p' labs/$(1)/gaps.txt 2>/dev/null)

$(LABS:%=$(SHARE)/labs/%/items.sh): $(SHARE)/labs/%/items.sh: $$(call sources_of_lab,$$*)
	@sh labs/prepare.sh $* $(@D)

# An autograder is made from the handout, so every build but the handout's own has one.
ifneq ($(wildcard labs/halo/gaps.txt),)
SHARED += $(SHARE)/labs/handout.tar.gz $(patsubst %,$(SHARE)/%,$(wildcard labs/gradescope/*))
$(SHARE)/labs/handout.tar.gz: Makefile $(shell find common fft1d fft3d labs plots atom force spatial neutral integrators -type f ! -name '* *')
	@sh labs/handout.sh $(BUILD) mdlab-labs-$(VERSION)
	@mkdir -p $(@D) && mv $(BUILD)/mdlab-labs-$(VERSION).tar.gz $@

handout: $(SHARE)/labs/handout.tar.gz
	@cp $< $(BUILD)/mdlab-labs-$(VERSION).tar.gz && echo $(BUILD)/mdlab-labs-$(VERSION).tar.gz
else
handout:
	@echo "This is the handout already." >&2 && exit 1
endif

test-labs:
	@$(NEEDS) mpi fftw zip unzip python3
	+@$(REMAKE) simgrid
	@mkdir -p $(BUILD)/tests && LABS='$(LAB)' sh tests/run.sh $(BUILD) tests/slow/labs.sh $(if $(LAB),,tests/slow/grading.sh)

test-class:
	@$(NEEDS) mpi fftw zip unzip
	+@$(REMAKE) all
	@mkdir -p $(BUILD)/tests && CLASS=30 sh tests/run.sh $(BUILD) tests/slow/grading.sh
