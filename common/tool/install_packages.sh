#!/bin/sh
# install_packages.sh NEED...: finds out which of the needs are missing, and installs them on
# Debian or Ubuntu. Elsewhere, without the rights, or with AUTO_INSTALL=no, it prints the command.
set -eu

compiler=${MPICC:-$(sh "$(dirname "$0")/find_mpi.sh" compiler)}

have() {
    command -v "$1" >/dev/null 2>&1
}

has_header() {
    echo "#include <$1>" | cc -I/opt/homebrew/include -E -x c - >/dev/null 2>&1
}

# can_link COMPILER FLAG: whether the runtime that a sanitizer needs is there.
can_link() {
    trial=$(mktemp)
    echo 'int main(void) { return 0; }' | "$1" "$2" -x c - -o "$trial" >/dev/null 2>&1 && status=0 || status=1
    rm -f "$trial"
    return "$status"
}

is_present() {
    case $1 in
    mpi) have cc && echo '#include <mpi.h>' | $compiler -E -x c - >/dev/null 2>&1 ;;
    fftw) has_header fftw3.h ;;
    fftw-mpi) have mpicc.openmpi && echo '#include <fftw3-mpi.h>' | mpicc.openmpi -E -x c - >/dev/null 2>&1 ;;
    cunit) has_header CUnit/Basic.h ;;
    openmpi) have mpicc.openmpi && echo '#include <mpi.h>' | mpicc.openmpi -E -x c - >/dev/null 2>&1 ;;
    sanitizers) can_link cc -fsanitize=address,undefined ;;
    libfuzzer) can_link clang -fsanitize=address,undefined ;; # one package holds all three
    lammps) have lmp ;;
    gromacs) have gmx ;;
    mdanalysis) "${PYTHON:-/usr/bin/python3}" -c 'import MDAnalysis' >/dev/null 2>&1 ;;
    pymol-data) [ -d "${PYMOL_DATA:-/usr/share/pymol/data}" ] ;;
    lammps-examples) [ -d "${LAMMPS_EXAMPLES:-/usr/share/lammps/examples}" ] ;;
    ase) "${PYTHON:-/usr/bin/python3}" -c 'import ase' >/dev/null 2>&1 ;;
    slurm) (PATH=$PATH:/usr/sbin:/sbin && have slurmctld && have slurmd && have sbatch && have ip) ;;
    aarch64) have aarch64-linux-gnu-gcc && have qemu-aarch64 ;;
    *) have "$1" ;;
    esac
}

# package_names NEED: for apt, brew and dnf, with colons between.
package_names() {
    case $1 in
    mpi) echo 'gcc libc6-dev mpich libmpich-dev:mpich:gcc mpich-devel' ;;
    fftw) echo 'libfftw3-dev:fftw:fftw-devel' ;;
    fftw-mpi) echo 'libfftw3-mpi-dev libopenmpi-dev openmpi-bin:open-mpi:fftw-openmpi-devel' ;;
    gnuplot) echo 'gnuplot-nox fonts-dejavu-core:gnuplot:gnuplot' ;;
    smpicc) echo 'libsimgrid-dev:simgrid:simgrid-devel' ;;
    cunit) echo 'libcunit1-dev:cunit:CUnit-devel' ;;
    clang-format) echo 'clang-format:clang-format:clang-tools-extra' ;;
    clang-tidy) echo 'clang-tidy:llvm:clang-tools-extra' ;;
    shellcheck) echo 'shellcheck:shellcheck:ShellCheck' ;;
    openmpi) echo 'libopenmpi-dev openmpi-bin:open-mpi:openmpi-devel' ;;
    sanitizers) echo 'gcc:llvm:libasan libubsan' ;;
    libfuzzer) echo 'clang libclang-rt-dev:llvm:clang compiler-rt' ;;
    lammps-examples) echo 'lammps-examples:lammps:lammps-data' ;;
    ase) echo 'python3-ase:python:python3-ase' ;;
    slurm) echo 'slurmctld slurmd slurm-client iproute2::slurm slurm-slurmctld slurm-slurmd iproute' ;;
    aarch64) echo 'gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user:qemu:gcc-aarch64-linux-gnu qemu-user' ;;
    mdanalysis) echo 'python3-mdanalysis:python:python3-MDAnalysis' ;;
    npm) echo 'npm:node:npm' ;;
    original-awk) echo 'original-awk:awk:nawk' ;;
    *) echo "$1:$1:$1" ;;
    esac
}

missing=
for need; do
    is_present "$need" || missing="$missing $need"
done
[ -n "$missing" ] || exit 0

# packages FIELD
packages() {
    for need in $missing; do
        printf ' %s' "$(package_names "$need" | cut -d: -f"$1")"
    done
}

give_up() {
    echo "Missing:$missing. Install with:" >&2
    if have apt-get; then
        echo "    sudo apt-get install --no-install-recommends$(packages 1)" >&2
    else
        have dnf || echo "    brew install$(packages 2)" >&2
        have brew || echo "    sudo dnf install$(packages 3)" >&2
    fi
    exit 1
}

if [ "${AUTO_INSTALL:-}" = no ] || ! have apt-get; then
    give_up
fi
as_root=
if [ "$(id -u)" -ne 0 ]; then
    have sudo || give_up
    as_root=sudo
    [ -t 0 ] || sudo -n true 2>/dev/null || give_up
fi

echo "Missing:$missing. This will install:$(packages 1)" >&2
if [ -t 0 ] && [ "${AUTO_INSTALL:-}" != yes ]; then
    printf 'Go ahead? [Y/n] ' >&2
    read -r answer
    case $answer in
    '' | [Yy]*) ;;
    *) give_up ;;
    esac
fi
$as_root apt-get update -qq || echo "The package lists could not be refreshed; trying the old ones." >&2
# shellcheck disable=SC2046 # a list of names
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    $(packages 1) >/dev/null || give_up
