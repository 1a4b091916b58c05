# Commas between thousands, units, and remarks.
/^[a-z]*_bytes/s/\([0-9][0-9][0-9]\)$/,\1 bytes/
/_time/s/$/ µs   # by hand/
