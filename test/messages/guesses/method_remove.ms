pub without_seven = fn(l &[]i64) unit { l.remove(7); };
