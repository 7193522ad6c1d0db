"""What readers and writers share: archives, safe XML, splicing and the draft score."""
