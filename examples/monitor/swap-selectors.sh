#!/bin/sh
# Runs three selectors under the classic monitor, five runs each, and compares their last fronts.
# Usage: swap-selectors.sh OUT. Either side could as well be one of ETH's C programs.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
pisa4j=$top/run
[ -x "$pisa4j" ] || pisa4j=$top/bin/pisa4j
mkdir -p "${1:?usage: swap-selectors.sh OUT}"
cd "$1"

printf 'alpha 100\nmu 100\nlambda 100\ndim 3\n' | tee v_cfg >s_cfg
printf 'problem DTLZ2\nseed 1\nmaxgen 1000\noutputfile designs.txt\n' >variator.txt
printf 'seed 11\ntournament 2\n' >selector.txt
printf 'seed 23\nnumberOfRuns 5\nnumberOfGenerations 100\noutputType online\noutputSet 0\n' >monitor.txt

for selector in nsga2 sphere nearest-neighbour; do
  rm -f v_sta s_sta
  "$pisa4j" variator variator.txt v_ 0.01 &
  "$pisa4j" selector "$selector" selector.txt s_ 0.01 &
  "$pisa4j" monitor variator.txt v_ selector.txt s_ monitor.txt "$selector" 0.01
  wait
done

"$pisa4j" compare --out comparison --problem dtlz2 \
  nsga2=nsga2.100 sphere=sphere.100 nearest-neighbour=nearest-neighbour.100
