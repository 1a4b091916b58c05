# The labs, the students' handout, and the tests of the checker.

.PHONY: labs handout test-labs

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

handout:
	@sh labs/handout.sh $(BUILD) mdlab-labs-$(VERSION)

test-labs:
	@$(NEEDS) mpi fftw
	+@$(REMAKE) all
	@mkdir -p $(BUILD)/tests && LABS='$(LAB)' sh tests/run.sh $(BUILD) tests/slow/labs.sh
