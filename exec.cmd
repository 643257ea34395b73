@rem Lets cmd.exe run the npm scripts that begin with "exec", which on other systems passes signals on.
@%*
