Creator "me" # a comment
graph [ directed 1 edge [ source 7 target 3 weight 2.5 cost 4 demand 1 ]
  node [ id 3 label "K&#246;ln &amp;" graphics [ x 1 y -2 ] ]
  node [ id 7 label "b" Longitude 8.5 Latitude 50 capacity 2 ] ]
