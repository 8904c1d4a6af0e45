cyclepack 1
graph undirected 20 40
point 1 0 0 0
point 2 1 0 0
point 3 2 0 0
point 4 3 0 0
point 5 4 0 0
point 6 0 1 0
point 7 1 1 0
point 8 2 1 0
point 9 3 1 0
point 10 4 1 0
point 11 0 2 0
point 12 1 2 0
point 13 2 2 0
point 14 3 2 0
point 15 4 2 0
point 16 0 3 0
point 17 1 3 0
point 18 2 3 0
point 19 3 3 0
point 20 4 3 0
edge 1 1 2
edge 2 2 7
edge 3 7 6
edge 4 6 1
edge 5 2 3
edge 6 3 8
edge 7 8 7
edge 8 3 4
edge 9 4 9
edge 10 9 8
edge 11 4 5
edge 12 5 10
edge 13 10 9
edge 14 5 1
edge 15 6 10
edge 16 7 12
edge 17 12 11
edge 18 11 6
edge 19 8 13
edge 20 13 12
edge 21 9 14
edge 22 14 13
edge 23 10 15
edge 24 15 14
edge 25 11 15
edge 26 12 17
edge 27 17 16
edge 28 16 11
edge 29 13 18
edge 30 18 17
edge 31 14 19
edge 32 19 18
edge 33 15 20
edge 34 20 19
edge 35 16 20
edge 36 17 2
edge 37 1 16
edge 38 18 3
edge 39 19 4
edge 40 20 5
genus 1
rotation 1 +1 +37 -14 -4
rotation 2 -1 +2 +5 -36
rotation 3 -5 +6 +8 -38
rotation 4 -8 +9 +11 -39
rotation 5 -11 +12 +14 -40
rotation 6 -3 +4 +15 -18
rotation 7 -2 +3 +16 -7
rotation 8 -6 +7 +19 -10
rotation 9 -9 +10 +21 -13
rotation 10 -12 +13 +23 -15
rotation 11 -17 +18 +25 -28
rotation 12 -16 +17 +26 -20
rotation 13 -19 +20 +29 -22
rotation 14 -21 +22 +31 -24
rotation 15 -23 +24 +33 -25
rotation 16 -27 +28 +35 -37
rotation 17 -26 +27 +36 -30
rotation 18 -29 +30 +38 -32
rotation 19 -31 +32 +39 -34
rotation 20 -33 +34 +40 -35
problem odd vertex
fraction 1 +1 +5 +8 +11 +14
fraction 1 +3 +15 +13 +10 +7
fraction 1 +17 +25 +24 +22 +20
fraction 1 +27 +35 +34 +32 +30
price 5 1
price 9 1
price 13 1
price 19 1
cycle +1 +5 +8 +11 +14
cycle +3 +15 +13 +10 +7
cycle +17 +25 +24 +22 +20
cycle +27 +35 +34 +32 +30
claim gap 0
claim uncrossed
claim rounded 13
end
