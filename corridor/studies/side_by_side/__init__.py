"""The windows of several results, matched by place."""
