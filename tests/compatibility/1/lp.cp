cyclepack 1
graph undirected 6 10
vertex 1 A
vertex 2 B
vertex 3 C
vertex 4 D \\ é
vertex 5 E
vertex 6 F
edge 1 1 2
edge 2 2 3
edge 3 3 1
edge 4 1 4
edge 5 2 4
edge 6 3 4
edge 7 3 5
edge 8 5 6
edge 9 6 3
edge 10 6 6
weight 1 1/2
weight 2 3
weight 4 2
weight 10 4
genus 0
rotation 1 -3 +4 +1
rotation 2 -1 +5 +2
rotation 3 -9 +7 -2 +6 +3
rotation 4 -6 -5 -4
rotation 5 -7 +8
rotation 6 -8 +9 +10 -10
problem all vertex
fraction 1/3 +1 +2 +3
fraction 1/3 +1 +5 -4
fraction 1/3 +2 +6 -5
fraction 1/3 +3 +4 -6
fraction 1 +10
price 1 1/3
price 2 1/3
price 3 1/3
price 4 1/3
price 6 1
claim gap 0
end
