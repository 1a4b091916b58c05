#!/bin/sh
# The interactive panel: one time step of every method, as mdlab show draws it. It writes panel.html, a
# fragment for the report. panel.csv keeps the ledgers. MDLAB_PANEL_RANKS lists the rank counts.
. "$MDLAB_SHARE/plots/figures/lib.sh"
. "$PLOTS/show/section.sh"

melt spatial --dim 2 --cells 20 --density 0.7 --steps 1000
echo method,ranks,phase,from,to,messages,bytes >panel.csv
for ranks in ${MDLAB_PANEL_RANKS:-4 9 16}; do
    progress "one step of each method on $ranks ranks"
    for entry in $(md_methods | grep -v -e subbox -e teams -e overlapped); do # which look like their kin
        method=${entry#*:}
        # A schedule, so that the step has no rebuild and no vote on one.
        on "$ranks" "${entry%:*}" --method "$method" --input "$WORK/liquid.data" --dim 2 --order random \
            --steps 1 --rebuild-every 10 --film "$WORK/film.csv" --ledger "$WORK/ledger.csv"
        run_as_json "$method" "$ranks" "$WORK/film.csv" >>"$WORK/runs"
        sed "1d; s/^/$method,$ranks,/" "$WORK/ledger.csv" >>panel.csv
    done
done
show_section panel 'Four methods, stage by stage (measured)' '"cards": ["replicated", "cyclic", "half-shell", "nt"], "ranks": 9,' \
    '<p class="on-page">This is a liquid in 2-D, in a step without a rebuild. <code>mdlab show</code> draws any such run.</p>' <"$WORK/runs" >panel.html
