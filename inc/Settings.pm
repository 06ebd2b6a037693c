package Settings;

# What the user has told cargo, and whether that has changed since the last build.

use strict;
use warnings;

use Cwd    qw(getcwd);
use System qw(indented slurp spew);

# These choose the target and the flags. Cargo's other variables may be secrets, and testers publish what we print.
my $NAME = qr/\A(?:CARGO_BUILD_TARGET|CARGO_PROFILE_\w+|CARGO_TARGET_\w+_LINKER|(?:CARGO_\w+_)?RUSTFLAGS)\z/;

sub _variables {
    return map { "$_=$ENV{$_}\n" } sort grep { /$NAME/ } keys %ENV;
}

# Returns a paragraph for an error message, or an empty string if there are no settings.
sub in_force {
    my @directories = split m{/}, getcwd();
    my @places      = map { join '/', @directories[ 0 .. $_ ], '.cargo' } reverse 0 .. $#directories;
    my %is_listed;
    my @files = grep { -f && !$is_listed{$_}++ }
      map { ( "$_/config", "$_/config.toml" ) } @places, $ENV{CARGO_HOME} || ( $ENV{HOME} // q{} ) . '/.cargo';
    my $list = indented( join q{}, _variables(), map { "$_\n" } @files );
    return $list && "These settings for cargo are in force, and may be the cause:\n\n$list\n";
}

# A build leaves this file, which make takes for one of its sources.
sub save { my ($file) = @_; return spew( $file, join q{}, _variables() ) }

# Has make build again if a setting is new. One that is merely gone, as under sudo or in a package's next step, lets
# the last build stand. So does any setting, if all of make's goals are to install.
sub check {
    my ( $file, @goals ) = @_;
    return save($file) if !-e $file;
    return             if @goals && !grep { !/install/ } @goals;
    my $saved = "\n" . slurp($file);
    return ( grep { index( $saved, "\n$_" ) < 0 } _variables() ) && save($file);
}

1;
