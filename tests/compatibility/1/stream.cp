cyclepack 1
title C~
graph undirected 4 6
edge 1 1 2
edge 2 1 3
edge 3 2 3
edge 4 1 4
edge 5 2 4
edge 6 3 4
genus 0
rotation 1 +2 +4 +1
rotation 2 -1 +5 +3
rotation 3 -3 +6 -2
rotation 4 -6 -5 -4
problem all vertex
fraction 1/3 +1 +3 -2
fraction 1/3 +1 +5 -4
fraction 1/3 +2 +6 -4
fraction 1/3 +3 +6 -5
price 1 1/3
price 2 1/3
price 3 1/3
price 4 1/3
cycle +1 +5 -4
claim gap 0
end
cyclepack 1
title @
graph undirected 1 0
genus 0
problem all vertex
claim gap 0
end
