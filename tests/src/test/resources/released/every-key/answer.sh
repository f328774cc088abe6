test -f deck.txt || exit 1
read -r x n
echo "$x $n -1 1 0.25"
