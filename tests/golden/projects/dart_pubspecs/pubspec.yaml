name: root
workspace: [app, core]
