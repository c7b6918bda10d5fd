pub nothing = type []void;
