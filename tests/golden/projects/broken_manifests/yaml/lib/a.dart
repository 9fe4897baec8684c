import dep;
