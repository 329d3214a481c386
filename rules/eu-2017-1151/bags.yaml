rules:
  bag_tests:
    title: The tests that may give bag readings
    list: |
      test
      type1
      atct
