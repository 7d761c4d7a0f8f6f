# shellcheck shell=bash
# The commands of the first release: triangles in two goods. `replay` runs them.

# Every output for programs, of the table that the command $1 prints.
show_table() {
  for command in "check - --json" "bids -" "bids - --to product-mix --supply 2,1" \
    "cells - --json" "demand - --price 1,1 --json" "shrink - --crop --to json"; do
    show "$1 | assignval $command"
  done
}

show_bids() {
  for command in "build -" "build - --to long" "build - --to json" "cells --bids - --json" \
    "demand --bids - --price -1/2,3 --json"; do
    show "$1 | assignval $command"
  done
}

for file in no/{negative-{hexagon,smallest,tenths-as-doubles},origin-entry-fee,rhombus-complements}.csv \
  yes/{lender,tenths,three-bids,zero-type-shapes}.csv; do
  show_table "cat $file"
done
for file in formats/{grid.csv,long.csv,table.json} formats/saved/libreoffice.{ods,xlsx} \
  formats/saved/pandas-{long.csv,pivot.csv,pivot.xlsx,pivot-printed.txt,values.json}; do
  show "assignval check $file --json"
done
show "assignval check yes/tenths.csv no/negative-smallest.csv --json --expect no"
show "assignval check no/negative-tenths-as-doubles.csv --json --round 2 --transpose"
show_bids "cat formats/bids.csv"
show_bids "cat formats/product-mix.json"
show_bids "assignval bids no/negative-hexagon.csv"

for kind in assignment negative-cell not-concave wrong-origin; do
  for phi in 1 2 3 7 40; do
    for flags in "--seed 0" "--seed 1 --to long" "--seed 18446744073709551615 --to json" "--seed 2 --plain"; do
      show "assignval generate $kind --phi $phi $flags"
    done
  done
  for flags in "--seed 3" "--seed 4" "--seed 5 --plain"; do
    show_table "assignval generate $kind --phi 12 $flags"
  done
done
for kind in assignment negative-cell; do
  for flags in "--seed 6" "--seed 7" "--seed 8 --plain"; do
    show_bids "assignval generate $kind --phi 25 $flags | assignval bids -"
  done
done
