# Decimal commas, and a colon.
/^[a-z]*_/s/\./,/
/^[a-z]*_/s/ = /: /
