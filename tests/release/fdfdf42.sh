# shellcheck shell=bash
# What the second release added: more goods, rectangles, `read`, `validate` and fits.
# `replay` runs these from corpus/. The files of fdfdf42/ were written by that release.
written=../tests/release/fdfdf42

# Every output for programs, of the table that the command $1 prints.
show_table() {
  for command in "check - --json" "bids -" "bids - --to product-mix" "read -" "read - --to json"; do
    show "$1 | assignval $command"
  done
}

# The same for a list of bids, with its demand at the price $2.
show_bids() {
  for command in "build -" "build - --to json" "read --bids -" "validate - --json" \
    "demand --bids - --price $2 --json"; do
    show "$1 | assignval $command"
  done
}

# More goods, and rectangles.
for file in goods/no/{exchange-four-goods,negative-{faces-pass,rectangle,variety},origin-one-good}.csv \
  goods/yes/{rectangle,variety}.csv goods/formats/{long.csv,table.json}; do
  show_table "cat $file"
  show_exit "assignval export $file --to latex --standalone"
  show_exit "assignval export $file --to coq"
done
show "assignval check goods/yes/variety.csv goods/no/negative-rectangle.csv --json --expect yes"
show "assignval check goods/yes/variety.csv --phi 2 --json"
show "assignval check goods/no/negative-rectangle.csv --phi 2 --json"
show "assignval bids goods/yes/variety.csv --to product-mix --supply 2,1,0"
for price in 2,2,1 0,0,0 -1/2,3,0.25; do
  show "assignval demand goods/formats/long.csv --price $price --json"
done
for block in '0,10\n5,15' '0,1\n1,3' '0,4,7,9\n5,9,11,12' '0,4,7\n5,9,11\n8,11' '1,2\n2,3'; do
  for command in "check - --json" "bids -" "read -" "read - --to grid" "read - --transpose"; do
    show "printf '$block\n' | assignval $command --rectangle"
  done
done
for kind in assignment negative-cell not-concave wrong-origin; do
  for shape in "--goods 1 --phi 5" "--goods 3 --phi 3" "--goods 4 --phi 4" "--goods 7 --phi 2"; do
    for flags in "--seed 0" "--seed 18446744073709551615 --to json" "--seed 2 --plain"; do
      show "assignval generate $kind $shape $flags"
    done
  done
  for flags in "--goods 3 --phi 5 --seed 3" "--goods 5 --phi 3 --seed 4 --plain"; do
    show "assignval generate $kind $flags | assignval check - --json"
    show "assignval generate $kind $flags | assignval bids -"
  done
done

# Lists of bids.
show_bids "cat goods/formats/bids.csv" 2,2,1
show_bids "cat goods/formats/product-mix.json" 0,0,0
show_bids "assignval bids goods/no/negative-faces-pass.csv" 1,1,1
show_bids "printf 'w1,supply\n3,2\n1/2,1\n'" 1/2
show_bids "printf 'w1,w2,supply\n2,2,1\n1,1,-1\n0,0,1\n'" 1,1
show_bids "cat goods/auction.json" 1,1,1
for bidder in 1 2 3 4; do
  show "assignval validate goods/auction.json --bidder $bidder --json"
  show "assignval read --bids goods/auction.json --bidder $bidder"
done
show_exit "assignval validate goods/auction.json"
show_exit "assignval validate formats/product-mix.json"

# Reading.
for file in formats/{grid.csv,long.csv,table.json} \
  formats/saved/pandas-{long.csv,long-printed.txt,pivot.csv,pivot.xlsx,pivot-printed.txt,values.json}; do
  show "assignval read $file"
done
for flags in "--to long" "--to json" --transpose "--phi 2" "--round 1" "--max-denominator 3" \
  "--delimiter comma --decimal point --labels no" "--down x1" "--range A1:C3 --phi 2" \
  "--max-phi 3" "--max-digits 2" "--max-values 100 --max-total-digits 1000"; do
  show "assignval read fit/cents.csv $flags"
done
show "assignval read --bids formats/bids.csv"
show "assignval read --bids formats/product-mix.json"
show "printf 'a,b,worth\n0,0,0\n1,0,2\n0,1,3\n' | assignval read - --columns x1=b,x2=a,value=worth"
show "printf 'A,B,Weight\n1,2,3\n' | assignval read --bids - --columns w1=A,w2=B,supply=Weight"

# Fits. A later release may find nearer bids, so only the answers that cannot improve are kept.
for name in cents origin prices two-bidders; do
  show_exit "assignval verify fit/$name.csv fit/$name.json"
  show_exit "assignval export fit/$name.csv --to coq --fit fit/$name.json"
done
for change in 's|"distance": "1/300"|"distance": "1/301"|' 's|"lower_bound": "1/300"|"lower_bound": "1/299"|' \
  's|"phi": 4|"phi": 3|' 's|"2.3", 1, 0|"2.3", 9, 0|' 's|fit/1|fit/99|' 's|"proof"|"proofs"|'; do
  show_exit "sed '$change' fit/cents.json | assignval verify fit/cents.csv -"
done
for flags in --json "--to csv" "--to product-mix"; do
  show "assignval fit yes/three-bids.csv $flags"
done
for flags in "--within 1/4" "--within 1/5" "--max-bids 1 --tick 0.5 --effort 10"; do
  show_exit "assignval fit no/negative-smallest.csv $flags"
done

# Files that the release wrote: each table, with its certificate and its signed bids.
for table in "$written"/*.table.*; do
  name=${table%.table.*}
  show "assignval read $table"
  show_exit "assignval verify $table $name.certificate.json"
  show_exit "assignval verify yes/lender.csv $name.certificate.json"
done
for bids in "$written"/*.bids.*; do
  show "assignval read --bids $bids"
done
