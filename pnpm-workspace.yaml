packages:
  - packages/*
  - apps/*
  - bench
  - examples
  - test
allowBuilds:
  esbuild: false
  msgpackr-extract: false
  pnpm: false
# Lets a script or a plugin anywhere in the checkout import the packages by name.
publicHoistPattern:
  - phipack
  - "@phipack/*"
