# The migration of lab folders from earlier releases, whose sources use some names that have
# changed. The checker and `mdlab cc` apply it to copies, so a student's files stay as they are.

# upgraded FILE: prints it with today's names, and each line where it was.
upgraded() (
    include='^([[:blank:]]*#[[:blank:]]*include[[:blank:]]*["<])'
    settings='(box|field|reach|newton|is_exact)([^_a-z0-9])'
    tally='(wants_sums|wants_log|sums|log|log_count|search_bytes|distance_tests|listed_pairs)([^_a-z0-9])'
    ring=''
    ! grep -q '\.resends_labels = true,' "$1" || ring='/^static void count\(.*\*step\)/,/^}/s/^}/    step->rebuild.repeats = 1; }/'
    sed -E "
        s,${include}run/((method|rank_group)\.h),\1method/\2,
        s,${include}fft1d/(program/)?(local_fft|post_office)\.h,\1fft1d/program/line.h,
        s,${include}fft1d/((fft_program|line|single_line)\.h),\1fft1d/program/\2,
        s,${include}base/order_free_sum\.h,\1base/world.h,
        s,${include}ewald/splitting\.h,\1ewald/long_range.h,
        s,${include}ledger/yield\.h,\1ledger/ledger.h,
        s,${include}fft3d/pme\.h,\1fft3d/pme/pme.h,
        s/(run->pairs\.)$settings/\1settings.\2\3/g
        s/(run->pairs\.)$tally/\1tally.\2\3/g
        /^static .*\(pair_engine \*engine,/,/^}/{
            s/(engine->)$settings/\1settings.\2\3/g
            s/(engine->)$tally/\1tally.\2\3/g
        }
        s/figures_make_folder\(s\.plots\);/{}/
        s|(studies_write\()s\.plots,|\1figures_open(argv[0], \"figures/oscillator/draw.sh\", s.plots),|
        s/figures_draw\(argv\[0\], .*/figures_publish();/
        s/\.resends_labels = true,//
        $ring" "$1"
)

# is_outdated FILE...: whether any has an old name. A Mac's sed ends the last line, even if it changes nothing.
is_outdated() (
    for file; do
        [ ! -f "$file" ] || [ "$(upgraded "$file" | cksum)" = "$(sed '' "$file" | cksum)" ] || exit 0
    done
    exit 1
)

# upgrade_copies FILE...: in place.
upgrade_copies() (
    for file; do
        ! is_outdated "$file" || { upgraded "$file" >"$file.upgraded" && mv -f "$file.upgraded" "$file"; } || exit
    done
)
