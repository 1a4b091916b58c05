# Turns the formula on each of the outline's "$" lines into MathML, which browsers set by themselves.
# Its words are parted by spaces:
#
#     frac A B   sup A B   sub A B   sqrt A   { A B ... }   'plain_words   and single symbols
function term(    word, inside) {
    word = $(++at)
    if (word == "{") {
        while (at < NF && $(at + 1) != "}")
            inside = inside term()
        at++
        return "<mrow>" inside "</mrow>"
    }
    if (word ~ /^(frac|sup|sub|sqrt)$/) {
        inside = term()
        return "<m" word ">" inside (word == "sqrt" ? "" : term()) "</m" word ">"
    }
    if (sub(/^'/, "", word)) {
        gsub(/_/, "\\&nbsp;", word)
        return "<mtext>" word "</mtext>"
    }
    if (index(" = + − / … × ≈ ← ∝ ( ) , ⟨ ⟩ ∫ ∑ ", " " word " "))
        return "<mo>" word "</mo>"
    return word ~ /^[0-9.]+$/ ? "<mn>" word "</mn>" : "<mi>" word "</mi>"
}

$1 == "$" {
    formula = ""
    for (at = 1; at < NF;)
        formula = formula term()
    $0 = "$ <math display=\"block\">" formula "</math>"
}

{ print }
