Feature: The yardstick
  Example: nothing
