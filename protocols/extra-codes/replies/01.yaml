replies:
  belly_worse_moving:
    yes: ["Every cough makes {him} yell.", "{He} {has} to lie perfectly still.", "Even rolling over in bed sets it off."]
    no: ["It's the same whatever {he} {does}.", "Walking around makes no difference.", "{He} coughed just now, and it didn't change."]
