moss build --optimise app.ms
