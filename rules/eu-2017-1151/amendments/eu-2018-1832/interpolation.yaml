# From 2019 the text on the classes and on the interpolation range could be read.
change:
  range_text_was_read: {formula: "yes", source: read}

repeal: [class_before_2019]
