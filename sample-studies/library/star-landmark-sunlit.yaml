sextant: 1
title: Star-landmark, sunlit
description: Angles between stars and sunlit craters. They do not depend on the attitude.
sensors:
  - name: star camera
    type: star-landmark
    mass: {value: 3 kg, basis: assumed, note: Typical of its kind}
    power: {value: 8 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Crouse, Table 3.3
    interval: 10 s
    noise: 3.35 arcsec
    camera-bias: 5 arcsec
    misalignment: 0.1 deg
    direction-bias: 0.1 deg
    landmark-bias: {sigma: 20 m, redrawn-on: new-landmark}
    field-of-view: {value: 140 deg, basis: assumed}
    lowest-sun: {value: 10 deg, basis: assumed, note: "With the field of view, this leaves half the orbit dark, as in the thesis"}
