name: Tercet
description: Checks, formats and lints Dart, Sass and CUE, and annotates the pull request.

inputs:
  args:
    description: The arguments of `tercet`, separated by spaces. If they are empty, `tercet` is only installed for later steps.
    default: check --format github
  working-directory:
    description: The directory to run in.
    default: .

runs:
  using: composite
  steps:
    - name: Install Tercet
      shell: bash
      env:
        TERCET_REF: ${{ github.action_ref }}
        TERCET_RELEASES: ${{ github.server_url }}/${{ github.action_repository }}/releases/download
      run: bash "$GITHUB_ACTION_PATH/packaging/install-for-action"
    - name: Run Tercet
      if: inputs.args != ''
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        TERCET_ARGS: ${{ inputs.args }}
      run: tercet $TERCET_ARGS
