#!/bin/sh
# One task of a job array: it asks for a design, evaluates it, and tells the result.
#   sbatch --array=1-200%16 task.sh PISA4J PROBLEM.toml FOLDER
# The folder must be on a file system that all nodes share.
set -eu
pisa4j=$1 problem=$2 folder=$3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$pisa4j" ask --problem "$problem" --out "$folder" --evaluations 200 >"$work/design.csv"
python3 "$(dirname "$problem")/mixture.py" <"$work/design.csv" >"$work/result.csv"
"$pisa4j" tell --problem "$problem" --out "$folder" "$work/result.csv"
