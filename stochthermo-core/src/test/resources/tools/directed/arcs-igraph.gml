Creator "igraph version 0.10.2"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    name "0"
  ]
  node
  [
    id 1
    name "1"
  ]
  node
  [
    id 2
    name "2"
  ]
  node
  [
    id 3
    name "3"
  ]
  edge
  [
    source 0
    target 1
    weight 0.5
  ]
  edge
  [
    source 1
    target 0
    weight 2
  ]
  edge
  [
    source 1
    target 2
    weight 1.25
  ]
  edge
  [
    source 2
    target 3
    weight 3
  ]
  edge
  [
    source 3
    target 2
    weight 3
  ]
  edge
  [
    source 3
    target 0
    weight -0.75
  ]
]
