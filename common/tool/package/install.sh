#!/bin/sh
# install.sh BUILD: copies a build to $DESTDIR$PREFIX. The commands find each other by relative
# paths, so only the pkg-config file knows the prefix.
set -eu
here=$(dirname "$0") MDLAB_SHARE=$1/share/mdlab
. "$MDLAB_SHARE/tool/command.sh"
case $PREFIX in
/*) ;;
*) echo "PREFIX must start with /, and '$PREFIX' does not" >&2 && exit 2 ;;
esac
target=${DESTDIR:-}$PREFIX
umask 022
if ! mkdir -p "$target" 2>/dev/null || [ ! -w "$target" ]; then
    echo "Cannot write to $target; try PREFIX=\$HOME/.local" >&2 && exit 1
fi

make_scratch
stage=$WORK/stage
mkdir -p "$stage/lib/pkgconfig" "$stage/share/man/man1"
for part in bin lib include share libexec; do
    [ ! -d "$1/$part" ] || cp -R "$1/$part" "$stage"
done

cat >"$stage/lib/pkgconfig/mdlab.pc" <<END
prefix=$(printf '%s\n' "$PREFIX" | sed 's/[\\ "'\''#]/\\&/g')
mpicc=$(config mpicc)

Name: mdlab
Description: Particles, forces and a ledger of messages for parallel MD; compile with \${mpicc}
Version: $(config version)
Cflags: -I\${prefix}/include/mdlab -ffp-contract=off
Libs: -L\${prefix}/lib -lmdlab $(config libs)
END

# manual NAME COMMAND...
manual() {
    page=$1
    shift
    "$@" --help >"$WORK/help"
    awk -v name="$page" -v version="$(config version)" -f "$here/manual.awk" "$WORK/help" >"$stage/share/man/man1/$page.1"
}
for program in "$stage"/bin/*; do
    manual "${program##*/}" "$program"
done
for command in run measure compare calibrate show report free-energy prepare experiment lab cc doctor; do
    manual "mdlab-$command" "$stage/bin/mdlab" $command
done

# Files of an older version go first.
[ ! -f "$target/share/mdlab/installed-files" ] || sh "$here/uninstall.sh" >/dev/null
files=$(cd "$stage" && find . -type f | sort)
printf '%s\n' "$files" >"$stage/share/mdlab/installed-files"
for file in ./share/mdlab/installed-files $files; do
    mkdir -p "$target/${file%/*}"
    cp "$stage/$file" "$target/$file"
    chmod u=rwX,go=rX "$target/$file"
done
printf 'Installed in %s. Put %s/bin on the PATH.\n' "$target" "$PREFIX"
