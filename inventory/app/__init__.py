"""The local page. Its only state is the working folder and its scenario.yaml."""
