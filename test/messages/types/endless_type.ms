pub doll = rec { inside doll };
