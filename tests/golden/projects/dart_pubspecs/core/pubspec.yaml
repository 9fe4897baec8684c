name: core
resolution: workspace
