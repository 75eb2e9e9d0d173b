module app {
  requires static dev.autoease;

  exports app;
}
