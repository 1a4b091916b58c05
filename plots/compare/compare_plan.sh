# shellcheck shell=sh disable=SC2030,SC2031 # plan_case calls the functions that read its variables
# Stage 1 of mdlab compare: the table of jobs. It runs none of them. A row is a line of quoted words:
#
#     job KIND FILE TEXT NEED RANKS COLUMNS COMMAND...
#
# KIND is what compare_run.sh does with the COMMAND, and FILE takes the result. TEXT tells the user.
# NEED is `must`, or `may` if the program is free to refuse. COLUMNS is added to each row of the
# result, and has lines NAME=VALUE.
#
# Each set of values of --vary, --against and --atoms-per-rank is a *case*. `within` sets a case's
# `folder`, `text` and `columns`, and plan_case its `options`, for the functions that they call.

MOST_CASES=1000
MELTING_STEPS=200

# add_job KIND FILE TEXT NEED RANKS COLUMNS QUOTED_COMMAND
add_job() {
    printf job && quote "$1" "$2" "$3" "$4" "$5" "$6" && printf '%s\n' "$7"
}

# doublings FIRST LAST
doublings() {
    awk -v count="$1" -v last="$2" 'BEGIN { for (; count <= last; count *= 2) print count }'
}

# The programs' options that hold unless the user gives others. Balancing needs time.
default_options() {
    case $(option --family) in
    md) if given --balance; then echo --steps 100; elif given --random; then echo --steps 0; else echo --steps 10; fi ;;
    fft3d) given --size || echo --size 64 ;;
    fft1d) given --size || echo --size 262144 ;;
    esac
}

# add_melt FILE QUOTED_OPTIONS
add_melt() {
    add_job melt "$1" "melting the lattice, for $MELTING_STEPS steps" must 1 '' "$(quote "$MDLAB_BIN/mdlab-neutral" --steps $MELTING_STEPS)$2"
}

# add_method_jobs KIND ENDING TEXT RANKS QUOTED_OPTIONS [timed]: a job for each method of the case. A plot of
# time takes the faster of a method's two halos, so a timed job is repeated with the staged one.
add_method_jobs() (
    while IFS= read -r method; do
        label=${method%% *} need=must more=''
        [ "$1" = run ] || is_among --count-ranks "$method" || continue
        ! is_among some-sizes "$method" || need=may
        if [ "$1" = run ] && is_among --balance "$method"; then more=$(last_given --balance); fi
        if [ "$1" = run ] && is_among --balance=resize "$method" && is_among "$(option --balance)" 'resize both'; then more=' --balance resize'; fi
        command=$(command_of "$method" "$5$more") labelled=$(printf '%s\nmethod=%s' "$columns" "$label")
        add_job "$1" "$folder/$label-$2.csv" "$label$3$text" $need "$4" "$labelled" "$command"
        if [ -n "${6:-}" ] && is_among --halo "$method" && ! given --halo; then
            add_job "$1" "$folder/$label.staged-$2.csv" "staged $label$3$text" may "$4" "$(printf '%s\nextra_route=true' "$labelled")" "$command --halo staged"
        fi
    done <"$WORK/chosen"
)

# The first method on one rank has every mistake in the options shown before anything runs.
plan_check() (
    ranks=$(option --count-to)
    if ! given --against --atoms-per-rank || [ -n "$(ranks_to_run)" ]; then
        options=$(sift drop "$(special_options)" "$options")$(last_given --halo --split --subboxes) ranks=1
    fi
    counter=$(grep -e ' --count-ranks ' "$WORK/chosen" | grep -e "$(given --placement && echo ' --placement ')" | sed 1q)
    [ -n "$counter" ] || ! given --placement || die 2 "--placement is for methods with a grid of boxes, and this sweep has none"
    if [ -n "$counter" ] && { given --network || [ -z "$(ranks_to_run)" ]; }; then
        add_job check '' '' must "$ranks" '' "$(command_of "$counter" "$options$(network_options) --count-ranks $ranks")"
    else
        [ "$(option --family)" != md ] || options="$options --steps 0"
        add_job check '' '' must 1 '' "$(command_of "$(sed 1q "$WORK/chosen")" "$options")"
    fi
)

network_options() {
    ! given --network || last_given --network --pair-time --ranks-per-node --placement
}

# is_timed RANKS: whether the time of such a run can be plotted.
is_timed() {
    [ "$1" -gt 1 ] && ! given --random && { [ "$1" -le "$(cores)" ] || given --platform || [ -n "${MDLAB_LAUNCHER:-}${SLURM_JOB_ID:-}" ]; }
}

plan_runs() (
    result=$([ "$(option --family)" = md ] && echo --forces || echo --output)
    add_job reference "$WORK/reference" "one rank$text, for reference" must 1 '' \
        "$(command_of "$(sed 1q "$WORK/chosen")" "$(sift drop "$(special_options)" "$options")$(quote "$result" "$WORK/reference")")"
    options=$options$(sift keep --audit "$OWN")$(quote "$result" "$folder/result")
    if given --platform; then # beside a prediction, work has the textbook's price
        options=$options$(! given --network || quote --pair-time 3e-9)$(last_given --pair-time)
    fi
    for count in $(ranks_to_run); do
        add_method_jobs run "on-$count" " on $count ranks" "$count $(option --platform)" "$options" "$(! is_timed "$count" || echo timed)"
    done
)

plan_counts() (
    last=$(option --count-to) extent='up to'
    counts=$(doublings "$(given --network && echo 1 || echo 2)" "$last" | paste -s -d , -) # a speed-up is over one rank
    ! given --against --atoms-per-rank || counts=$last extent=on
    add_method_jobs count "to-$last" ", counted $extent $last ranks" "$counts" "$options$(network_options)" "$(! given --network || echo timed)"
)

# Weak scaling and the map of the fastest need systems of many sizes, so they take the benchmark's liquid,
# or FFTs. Each step has eight times the atoms or points. The two largest liquids are copies of the third.
plan_sizes() (
    last=$(option --count-to) folder=$WORK columns='' options=$(last_given --newton --rebuild-every --precision --kernel --halo --split --subboxes)$(network_options)
    options=$options$(sift keep '--transposed --from-blocks' "$OWN$PASSED")
    ! given --sizes-to || [ "$(option --sizes-to)" -gt "$last" ] || last=$(option --sizes-to)
    for entry in 0:8,64,512 1:8,64,512,4096 2:8,64,512,4096,32768 3:8,64,512,4096,32768 4:32768; do
        step=${entry%:*} counts=$(echo "${entry#*:}" | tr , '\n' | awk -v last="$last" '$1 <= last' | paste -s -d , -)
        [ -n "$counts" ] || continue
        case $(option --family) in
        fft3d) system=" --size $((16 << step))" ;;
        fft1d) system=" --size $((512 << 3 * step))" ;;
        md)
            cells=$((step < 2 ? 4 << step : 16)) sized=$WORK/liquid-$((step < 2 ? step : 2)).data
            [ "${melting:-}" != " --cells $cells" ] || sized=$liquid # the sweep's own
            add_melt "$sized" " --cells $cells"
            system=$(quote --input "$sized" --order random --replicate $((step > 2 ? 1 << step - 2 : 1)))
            columns=$(melted_columns lattice)
            ;;
        esac
        add_method_jobs size "size-$step" ", predicted for size $((step + 1)) of 5" "$counts" "$system$options" timed
    done
)

# melted_columns KIND: the programs see only a file.
melted_columns() {
    printf '\nsystem=melted %s\ninput=' "$1"
}

plan_case() (
    check_case
    choose_methods "$WORK/methods" >"$WORK/chosen"
    [ -s "$WORK/chosen" ] || exit 0

    options=" $(default_options)$PASSED$(last_given --halo --split --subboxes)$(sift keep --from-blocks "$OWN")"
    plan_check
    add_job open "$folder" "$(sweep_settings)" must 0 '' ''
    sed -n 's/ .* own $//p' "$WORK/chosen" | while read -r label; do
        add_job program "$folder/$label" '' must 0 '' "$(quote "$(cat "$WORK/$label.path")")"
    done
    if [ "$(option --family)" = md ] && ! given --input --restart --random --water && ! resumes_crystals; then
        if given --droplet; then kind=droplet; elif given --slab; then kind=slab; else kind=lattice; fi
        shape='--cells --atoms --droplet --droplets --slab --density'
        melting=$(sift keep "$shape --dim --seed --units --cutoff --mass --pair --mix --shift --switch --dt" "$PASSED")
        liquid=$runs/liquid-$(printf '%s' "$melting" | cksum | cut -d' ' -f1).data
        add_melt "$liquid" "$melting"
        options=$(sift drop "$shape" "$options")$(quote --input "$liquid") columns=$columns$(melted_columns "$kind")
    fi
    [ -z "$(ranks_to_run)" ] || plan_runs
    [ "$(option --count-to)" -le 1 ] || plan_counts
    ! given --network || given --one-size --vary --against --atoms-per-rank || plan_sizes
)

# within COLUMN QUOTED_OPTIONS COMMAND...: the command plans the cases that have one more column, and those options.
# Stored sweeps have folders of these very names.
within() (
    columns=$(printf '%s\n%s' "$columns" "$1") words=$(quote "$1")$words$2
    folder=$runs/$(plain "$(printf '%s' "$1" | sed 's/^[a-z]*\.//' | cut -c1-40)")-$(eval "printf '%s\n' $words" | cksum | cut -d' ' -f1)/compare.runs
    [ "${1%%=*}" = atoms_per_rank ] || text="$text, ${1#*.}"
    eval "read_options $2"
    shift 2
    "$@" </dev/null
)

# plan_weak_cases ATOMS_PER_RANK: a run needs a lattice, or its atoms would overlap. A count needs none.
plan_weak_cases() {
    for count in $(ranks_to_run); do
        within "atoms_per_rank=$1" " --ranks $count --count-to 0 --atoms $(($1 * count))" plan_case
    done
    for count in $(doublings 2 "$(option --count-to)"); do
        within "atoms_per_rank=$1" " --ranks 0 --count-to $count --random $(($1 * count))" plan_case
    done
}

# plan_cases OPTION=V1,V2...: each value of the first option, with all the cases of the others.
plan_cases() (
    if [ $# -eq 0 ]; then
        if given --atoms-per-rank; then plan_weak_cases "$(option --atoms-per-rank)"; else plan_case; fi
        exit
    fi
    name=${1%%=*} question=$([ -z "$columns" ] && given --against && echo against || echo vary)
    takes=$(NAME=$name awk '$1 == ENVIRON["NAME"] { print $2; exit }' "$WORK/options")
    [ -n "$takes" ] || die 2 "--$question knows no option '$name'; choose from: $(cut -d' ' -f1 "$WORK/options" | tr '\n' ' ')"
    [ -n "$(printf '%s' "${1#"$name"}" | tr -d '=,; ')" ] || die 2 "--$question takes an option and its values, such as $name=A,B"
    ! printf '%s\n' "$columns" | grep -Eq "^(vary|against)\.$name=" || die 2 "$name can take its values only once"
    separator=$([ "${1#*;}" = "$1" ] && echo , || echo ';') # for values that have commas
    list=$(printf '%s\n' "${1#*=}" | tr "$separator" '\n' | awk '{ gsub(/^ +| +$/, "") } $0 != "" && !seen[$0]++')
    cases=$((cases * $(printf '%s\n' "$list" | wc -l)))
    [ $cases -le $MOST_CASES ] || die 2 "a sweep can have at most $MOST_CASES cases; give --vary and --against fewer values"
    shift
    printf '%s\n' "$list" | while IFS= read -r value; do
        case $takes:$value in
        value:*) more=$(quote "--$name" "$value") ;;
        flag:on) more=" --$name" ;;
        flag:off) more='' ;;
        *) die 2 "--$name has no value, so --$question takes $name=on,off" ;;
        esac
        within "$question.$name=$value" "$more" plan_cases "$@"
    done
)

# plan_jobs TABLE
plan_jobs() (
    runs=$(absolute "$(option --out)")/compare.runs
    folder=$runs text='' columns='' words='' cases=1
    ! given --vary --against || program_options >"$WORK/options"
    eval "plan_cases $(values --against)$(values --vary)" >"$1"
    [ -s "$1" ] || die 2 "--methods and --newton leave no method to compare"
    grep -Eq '^job (run|count) ' "$1" || die 2 "none of these methods can be counted, so give --ranks"
)
