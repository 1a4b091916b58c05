#!/bin/sh
# shellcheck disable=SC2317 # read_outline calls the functions
# page.sh TITLE: prints report.html, from outline.txt and the figures in the current folder.
set -eu
# shellcheck source=plots/report/outline.sh
. "$MDLAB_SHARE/plots/report/outline.sh"

topic() {
    printf '<h2 id="topic-%d">%s</h2>\n%s\n' "${1%%.*}" "$1" "$2"
}

algorithm() {
    printf '<div class="algorithm"><h3>%s</h3><ol>%s</ol></div>\n' "$1" "$2"
}

cost() {
    printf '<div class="formula"><h3>%s</h3>%s</div>\n' "$1" "$2"
}

note() {
    printf '<p class="note">%s</p>\n' "$1"
}

figure() {
    printf '<figure id="%s">\n<h3>%s</h3>\n' "$1" "$(title_of "$1")"
    image_of "$1"
    printf '<figcaption><p>%s</p>\n<pre><code>%s</code></pre></figcaption>\n</figure>\n' "$(text_of "$1")" "$(command_of "$1")"
}

part() {
    cat "$1"
}

title=$(printf '%s\n' "$1" | escape)
begin_page "$title" page.css
cat <<END
<h1>$title</h1>
<p>This page follows <i>the chapter</i>: Edmond Chow's &ldquo;Molecular dynamics&rdquo;, in volume 1 of Victor Eijkhout's
<cite>The Art of HPC</cite> (theartofhpc.com). Load balancing follows T. P. Straatsma and J. A. McCammon,
&ldquo;Load balancing of molecular dynamics simulation with NWChem&rdquo;, IBM Systems Journal 40 (2001), 328–341.</p>
<p>Every mark comes from a run of mdlab $(config version), and each figure says how. <b>Measured</b> is a real MPI
run. <b>Counted</b> is one process following a method's plan for many ranks; it equals the measured
bytes. <b>Simulated</b> is the same program on a modelled network. <b>Predicted</b> is a formula for time, on
counted work and messages. <b>Model</b> is a closed form.
Each figure's data lies beside this page, as CSV, and so do <a href="slides.html">the slides</a>.</p>
<nav><ol>
$(contents)
</ol></nav>
END
read_outline
printf '</body>\n</html>\n'
