# make         build the programs into build/bin
# make demo    install what is missing, build, and plot five decompositions' bytes and time
# make test    install what is missing, build, and run the tests
# make install, uninstall, dist   see common/tool/package/README.md
# make labs, handout              see labs/README.md
# make lint    clang-format, clang-tidy, shellcheck, eslint, tsc and the compiler's strict warnings
#
# MPICC, MPIEXEC   the MPI compiler and its launcher; by default the first pair that runs two ranks
# FFTW_PREFIX, CUNIT_PREFIX   where these libraries are, if they are not found
# BUILD            where all that is made goes; build by default
# ARCH             -march=native by default; `make ARCH=` builds for any processor
# OPENMP           -fopenmp if the compiler has it; `make OPENMP=` builds without threads
# AUTO_INSTALL=no  never install packages; only say what is missing

VERSION := $(shell sed -n 's/.*MDLAB_VERSION "\(.*\)"/\1/p' common/cli/options.h)
# Toolchains such as conda's export BUILD and ARCH with meanings of their own. So BUILD and STRICT
# are set only by the command line; ARCH and OPENMP also by the environment, if it holds flags.
BUILD := build
STRICT :=
is_unset = $(filter undefined,$(origin $(1)))$(and $(filter environment,$(origin $(1))),$(filter-out -%,$($(1))))
# An active conda environment also exports flags, which would build for the oldest processors.
is_condas = $(and $(CONDA_PREFIX),$(filter environment,$(origin $(1))),$(findstring $(CONDA_PREFIX)/,$($(1))))
CFLAGS ?= -O3 -g
ifneq ($(call is_condas,CFLAGS),)
CFLAGS := -O3 -g
CPPFLAGS :=
LDFLAGS :=
endif
AUTO_INSTALL ?= ask
export AUTO_INSTALL

# What the user asked for, as the environment of the scripts and of a second run of make.
ASKED := MPICC='$(MPICC)' MPIEXEC='$(MPIEXEC)' FFTW_PREFIX='$(FFTW_PREFIX)' CUNIT_PREFIX='$(CUNIT_PREFIX)'
ifneq ($(filter-out clean dist uninstall format,$(or $(MAKECMDGOALS),all)),)
export MDLAB_CONDA := $(shell $(ASKED) sh common/tool/conda.sh find $(BUILD))
# The link is for an environment that this very run of make creates. Conda keeps ar and nm apart.
CONDA := $(or $(MDLAB_CONDA),$(if $(MPICC),,$(abspath $(BUILD))/conda))
export PATH := $(if $(CONDA),$(CONDA)/bin:$(PATH):$(CONDA)/$(shell uname -m)-conda-linux-gnu/bin,$(PATH))
# Before Make 4.4, $(shell) sees nothing that a makefile exports.
probe = $(shell export PATH="$(PATH)" MDLAB_CONDA='$(MDLAB_CONDA)' CPPFLAGS='$(CPPFLAGS)' $(ASKED); $(1))
PAIR := $(call probe,sh common/tool/find_mpi.sh $(BUILD) | tr ' ' '|')
chosen = $(subst |, ,$(patsubst $(1)=%,%,$(filter $(1)=%,$(PAIR))))
override MPICC := $(call chosen,mpicc)
override MPIEXEC := $(call chosen,mpiexec)
FFTW_FLAGS := $(call probe,sh common/tool/find_library.sh fftw '$(MPICC)')
CUNIT_FLAGS := $(call probe,sh common/tool/find_library.sh cunit '$(MPICC)')
endif

# A flag is accepted if the compiler neither fails on it nor mentions it.
if_accepted = $(call probe,said=$$($(MPICC) $(1) -E -x c /dev/null 2>&1 >/dev/null) && \
    ! echo "$$said" | grep -q -F -e '$(1)' && echo '$(1)')
ifneq ($(call is_unset,ARCH),)
# On most processors, gather instructions are slower than the plain loads that they replace.
ARCH := $(call if_accepted,-march=native) $(or $(call if_accepted,-mno-gather),$(call if_accepted,-mtune-ctrl=^use_gather))
endif

ifneq ($(call is_unset,OPENMP),)
OPENMP := $(call probe,trial=$$(mktemp) && echo 'int omp_get_max_threads(void); int main(void) { return omp_get_max_threads(); }' | \
    $(MPICC) -fopenmp -x c - -o $$trial >/dev/null 2>&1 && echo -fopenmp; rm -f $$trial)
endif

# Without this parameter, GCC 12 takes MPICH's MPI_STATUSES_IGNORE for an array of no length.
WARNINGS := -Wall -Wextra $(call if_accepted,--param=min-pagesize=0) $(STRICT)

# No fused multiply-adds unless the source asks for one: results must not depend on the compiler.
DIALECT := -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -ffp-contract=off
LANGUAGE := $(DIALECT) -Icommon -I.
TUNING = -fno-math-errno $(ARCH) $(OPENMP) $(WARNINGS) $(CPPFLAGS) $(filter -I%,$(FFTW_FLAGS) $(CUNIT_FLAGS)) $(CFLAGS)
COMPILE = $(MPICC) $(LANGUAGE) $(TUNING)
LDLIBS += $(filter-out -I%,$(FFTW_FLAGS) $(CUNIT_FLAGS)) -lfftw3 -lm -pthread
override LDFLAGS += $(OPENMP)

# serial.c and each plain.c are whole programs, which a reader builds alone.
objects_of = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %/serial.c %/plain.c,$(wildcard $(1))))
objects_of_program = $(call objects_of,$(1)/*.c $(1)/*/*.c)
MD_FOLDERS := $(wildcard atom force spatial neutral)
LIBRARY := $(BUILD)/lib/libmdlab.a
PROGRAMS := $(MD_FOLDERS:%=$(BUILD)/bin/mdlab-%)
SHARE := $(BUILD)/share/mdlab

COPIED := $(shell find plots common/tool -type f ! -path '*/package/*' | grep -E '^[^ ]*\.(sh|awk|gp|css|js|html|svg|txt|xml)$$')
SHARED := $(addprefix $(SHARE)/,$(COPIED:common/%=%))

HEADERS := $(shell awk -f common/tool/package/headers.awk common/README.md \
    $(wildcard labs/*/README.md labs/*/gaps.txt labs/*/*.[ch] labs/*/starter/* labs/*/given/*))
SHARED += $(HEADERS:%=$(BUILD)/include/mdlab/%)

.PHONY: all demo clean FORCE
.DELETE_ON_ERROR:
.SECONDARY:
.SECONDEXPANSION:

all: $$(PROGRAMS) $(LIBRARY) $(BUILD)/bin/mdlab $$(SHARED) $(SHARE)/config

# Set-up comes first and may bring the compiler, so the build is a second run of make.
JOBS = $(if $(findstring jobserver,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))
REMAKE = $(ASKED) $(MAKE) --no-print-directory $(JOBS)
NEEDS = $(ASKED) MDLAB_BUILD=$(BUILD) sh common/tool/install_packages.sh
unexport MPICC MPIEXEC ARCH

demo:
	@$(NEEDS) mpi fftw gnuplot
	+@$(REMAKE) all
	$(BUILD)/bin/mdlab compare --methods replicated,cyclic,half-shell,eighth-shell,nt --cells 20 --ranks 8 --network csd3 --one-size --out $(BUILD)/demo
	@echo "Look first at $(BUILD)/demo/overview.png"

clean:
	rm -rf $(BUILD)

# A file that is rewritten only when its text changes, so that a new setting rebuilds.
remember = @mkdir -p $(@D); printf '%s\n' $(1) | cmp -s - $@ || printf '%s\n' $(1) >$@

$(BUILD)/obj/settings: FORCE
	@command -v $(firstword $(MPICC)) >/dev/null || { \
	    echo "There is no MPI compiler '$(MPICC)'. 'make demo' installs one, or set MPICC." >&2; exit 1; }
	$(call remember,'$(COMPILE) $(LDFLAGS)' "$$($(MPICC) -show 2>/dev/null)")

$(SHARE)/config: FORCE
	$(call remember,'version=$(VERSION)' 'mpicc=$(MPICC)' 'mpiexec=$(MPIEXEC)' 'arch=$(ARCH)' 'conda=$(MDLAB_CONDA)' \
	    'cflags=$(DIALECT) $(TUNING)' 'libs=$(LDFLAGS) $(LDLIBS)')

# Left to itself, the compiler pairs up the bonded terms' coordinates in ways that stall its loads.
$(BUILD)/obj/%.o: %.c $(BUILD)/obj/settings
	@mkdir -p $(@D)
	@echo "compile $<"
	@$(COMPILE) $(if $(filter bonded%,$(<F)),$(call if_accepted,-fno-tree-slp-vectorize)) -MMD -MP -c $< -o $@

LIBRARY_SOURCES := common/*/*.c common/*/*/*.c fft1d/*.c fft1d/*/*.c fft3d/*.c fft3d/pme/*.c fft3d/poisson/*.c
$(LIBRARY): $(filter-out %/main.o $(BUILD)/obj/common/tool/%,$(call objects_of,$(LIBRARY_SOURCES)))
	@mkdir -p $(@D)
	@rm -f $@ && $(AR) qcs $@ $^

define link
@mkdir -p $(@D)
@echo "link    $@"
@$(MPICC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@
endef

$(MD_FOLDERS:%=$(BUILD)/bin/mdlab-%): $(BUILD)/bin/mdlab-%: $$(call objects_of_program,%) $(LIBRARY)
	$(link)

$(BUILD)/bin/mdlab: common/tool/mdlab
	@mkdir -p $(@D) && cp $< $@ && chmod +x $@

# The copy of a script that has been removed or renamed must not stay behind, where it would still be found.
$(BUILD)/obj/scripts: FORCE
	@[ "$$(cat $@ 2>/dev/null)" = '$(sort $(COPIED))' ] || rm -rf $(SHARE)/plots $(SHARE)/tool
	$(call remember,'$(sort $(COPIED))')

$(SHARE)/plots/%: plots/% $(BUILD)/obj/scripts
	@mkdir -p $(@D) && cp $< $@

$(SHARE)/tool/%: common/tool/% $(BUILD)/obj/scripts
	@mkdir -p $(@D) && cp $< $@

$(BUILD)/include/mdlab/%: $$(firstword $$(wildcard common/$$* $$*))
	@mkdir -p $(@D) && cp $< $@

# A folder with targets of its own keeps them in rules.mk.
include $(sort $(wildcard */rules.mk */*/rules.mk */*/*/rules.mk))
-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d $(BUILD)/obj/*/*/*/*.d)
