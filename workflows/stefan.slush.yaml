format: 2
name: stefan
description: Ice at its melting point melts from a hot wall. The front should lie at 2 lambda sqrt(t), as Neumann showed.
parameters:
  n: {value: 200, description: Particles across the slab}
  lambda: {value: 0.5, description: The front's constant. The latent heat is set to give it}
  end: {value: 0.49, description: Simulated time; the front reaches 0.7 at 0.49}
  ranks: {value: 1, description: Processes that solve the case}
  run: {value: "", description: "A finished run folder of this case, to analyse in place of solving"}
  strict: {value: "false", description: "true makes a result beyond its tolerance a failure, not a warning"}
nodes:
  case:
    type: New Case
    settings:
      name: stefan
      description: The one-phase Stefan problem, with unit density, heat capacity, conductivity and wall temperature.
      dimension: 1
      spacing: 1 / n
      min: [0]
      max: [1]
      end: end
      snapshotEvery: end / 4
  heater:
    type: Add Wall
    label: Hot wall
    settings: {material: heater, shape: {enclosure: [x-]}, conductivity: 1, fixedTemperature: 1}
  insulation:
    type: Add Wall
    label: Insulated wall
    settings: {material: insulation, shape: {enclosure: [x+]}}
  ice:
    type: Add Solid
    label: Ice
    settings:
      material: ice
      name: slab
      shape: all
      fixed: true
      density: 1
      heatCapacity: 1
      conductivity: 1
      temperature: 0
  water:
    type: Add Fluid
    label: Water
    settings:
      material: water
      shape: none
      density: 1
      kinematicViscosity: 0.1
      soundSpeed: 1
      heatCapacity: 1
      conductivity: 1
  melting:
    type: Add Phase Transition
    settings:
      below: ice
      above: water
      at: 0
      latentHeat: 1 / (sqrt(pi) * lambda * exp(lambda^2) * erf(lambda))
  solve:
    type: Solve
    settings: {ranks: $ranks, existingRun: $run}
  totals:
    type: Totals
    settings: {names: water}
  front-position:
    type: Calculate Column
    label: Front from the water
    settings: {name: front, formula: particles / n}
  front-check:
    type: Compare With Reference
    label: Check the front
    settings: {y: front, formula: 2 * lambda * sqrt(t), source: exact, tolerance: 2 / n, strict: $strict}
  front:
    type: Plot
    label: Front
    settings: {y: front, yLabel: position of the front}
  profile:
    type: Line Profile
    settings: {from: 0, to: 1}
  temperature-check:
    type: Compare With Reference
    label: Compare the temperature
    settings:
      x: x
      y: temperature
      formula: max(0, 1 - erf(x / (2 * sqrt(t))) / erf(lambda))
      source: exact
      tolerance: 2 / n / (sqrt(pi * end) * erf(lambda))  # two spacings at the steepest slope
      strict: $strict
  temperature:
    type: Plot
    label: Temperature
    settings: {x: x, y: temperature}
  report:
    type: Report
    settings:
      title: Stefan problem
      pictureCaptions: |-
        The front, which is the length of the water.
        The temperature at the end.
      tableCaptions: The front against the exact solution. The tolerance is two spacings.
wires:
  - case -> heater -> insulation -> ice -> water -> melting -> solve
  - solve -> totals -> front-position -> front-check
  - front-position -> front.table
  - front-check -> front.references
  - solve -> profile -> temperature-check
  - profile -> temperature.table
  - temperature-check -> temperature.references
  - solve -> report
  - front -> report
  - temperature -> report
  - front-check -> report
positions:
  case: [0, 0]
  heater: [216, 0]
  insulation: [432, 0]
  ice: [648, 0]
  water: [864, 0]
  melting: [0, 144]
  solve: [216, 144]
  totals: [0, 288]
  front-position: [216, 288]
  front-check: [432, 288]
  front: [648, 288]
  report: [864, 288]
  profile: [216, 432]
  temperature-check: [432, 432]
  temperature: [648, 432]
