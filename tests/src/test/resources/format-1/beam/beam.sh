#!/bin/sh
# A cantilever: mass, stiffness and excess stress. A slender one buckles. Each call is noted in "calls".
while read -r design; do
  echo "$design" >>calls
  echo "$design" | LC_ALL=C awk '{
    if ($2 > 3 * $1) print "nan nan nan"
    else printf "%.6f %.6f %.6f\n", $1 * $2 + $3, $1 * $2 * $2 * $2 * (1 + $3 / 10) / 12, 60 / ($1 * $2 * $2) - 2
  }'
done
