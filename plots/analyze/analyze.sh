#!/bin/sh
# mdlab analyze
exec "$MDLAB_BIN/mdlab-analyze" "$@"
