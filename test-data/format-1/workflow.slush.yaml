format: 1
name: sinking
description: A heavy disk starts to sink.
parameters:
  dx: 0.05
  title: {value: Sinking disk, description: Above the plot}
nodes:
  case:
    type: org.slush.builder.NewCase
    settings: {spacing: dx, min: [0, 0], max: [1, 1], end: 0.1, gravity: [0, -1]}
  wall:
    type: Add Wall
    settings: {material: glass}
  liquid:
    type: AddFluid
    settings: {material: water, density: 1, kinematicViscosity: 0.05, soundSpeed: 10}
  disk:
    type: add-solid
    label: The disk
    settings:
      material: steel
      density: 4
      shape: {sphere: {center: [0.5, 0.5], diameter: 6 * $dx}}
  solve:
    type: Solve
  history:
    type: Body History
  plot:
    type: Plot
    settings: {title: "${title}", y: vy}
wires:
  - case -> wall -> liquid -> disk
  - disk.output -> solve.caseText
  - solve -> history -> plot.table
positions:
  case: [0, 0]
notes:
  - {text: Kept in format 1., position: [0, 120], width: 200}
