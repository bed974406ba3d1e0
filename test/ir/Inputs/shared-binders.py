DEPTH = 60
print(f"matcha core 1\nmodule T\nvalue f :: %t{DEPTH} = f |> %c{DEPTH}\n  where")
print("    type %t0 = Int\n    coercion %c0 = refl Int")
for level in range(DEPTH):
    print(f"    type %t{level + 1} = (forall a. %t{level}) -> (forall b. %t{level})")
    print(f"    coercion %c{level + 1} = (forall a. %c{level}) -> (forall b. %c{level})")
