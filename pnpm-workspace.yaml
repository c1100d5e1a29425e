packages:
  - packages/*
  - packages/adapters/*
  - packages/models/*
  - apps/*

# Optional peers such as @tensorflow/tfjs-node download binaries; users opt in to them.
autoInstallPeers: false

onlyBuiltDependencies:
  - esbuild
