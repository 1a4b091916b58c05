# make bench [BENCH="fft ..."]: mdlab against its peers. Nothing else depends on these packages.
.PHONY: bench

BENCH ?= md water balance fft

bench:
	@$(NEEDS) mpi fftw fftw-mpi lmp
	+@$(REMAKE) all $(BUILD)/bench/fftw_mpi
	@for part in $(BENCH); do sh plots/bench/$$part.sh $(BUILD) || exit; done

# Debian builds FFTW's MPI library for Open MPI.
$(BUILD)/bench/fftw_mpi: plots/bench/fftw_mpi.c
	@mkdir -p $(@D)
	mpicc.openmpi -O2 $< -lfftw3_mpi -lfftw3 -o $@
