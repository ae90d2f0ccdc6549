#!/usr/bin/env bash
# What only a whole process shows. usage: process_test.sh CAIRN
set -u
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit 1

for ((i = 0; i < 3000; i++)); do echo "let f$i = absent$i"; done >many.ml
"$1" check many.ml 2>errors | head -n 1 >/dev/null
status=${PIPESTATUS[0]}
[[ $status == 2 && ! -s errors ]] || { echo "a closed pipe gives status $status" && exit 1; }

printf 'x = %s1%s\n' "$(printf '(%.0s' {1..2000})" "$(printf ')%.0s' {1..2000})" >Deep.hs
cp Deep.hs Again.hs
for jobs in 1 2; do
  count=$(ulimit -s 200 && "$1" check --jobs $jobs Deep.hs Again.hs | grep -c '\[limit\]')
  [[ $count == 2 ]] || { echo "a small stack breaks --jobs $jobs" && exit 1; }
done
