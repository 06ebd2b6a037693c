# Which of the directories that `infocmp -D` reports the build records as system terminfo directories.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use File::Path qw(make_path);
use Files      qw(scratch_directory scratch_path);
use Programs   qw(output_of program);
use Test::More;

plan skip_all => "only root can create directories owned by root" if $> && !$ENV{CI};

my $build_script = scratch_path();
output_of( qw(rustc --edition=2021 rust/host/build.rs -o), $build_script );

my $top = scratch_directory();
make_path( map { "$top/$_" } qw(nix homebrew home/conda home-of-nobody) );
chown 65_534, 65_534, "$top/homebrew" or die "Cannot change a directory's owner: $!\n";
for ( [ 'home', 'link-to-home' ], [ 'nix', 'home/link-to-nix' ] ) {
    symlink "$top/$_->[0]", "$top/$_->[1]" or die "Cannot make a link: $!\n";
}

# Each case has the directory that infocmp reports, the builder's HOME, whether the directory is recorded, and a name.
for (
    [ 'nix',                "$top/home",         1, "root's directory" ],
    [ 'homebrew',           "$top/home",         0, "another user's" ],
    [ 'missing',            "$top/home",         0, 'one that does not exist' ],
    [ 'home/conda',         "$top/home",         0, "root's, in the builder's home" ],
    [ 'home/conda',         "$top/home/",        0, 'with a slash after HOME' ],
    [ 'home/conda',         "$top/link-to-home", 0, 'with a link for HOME' ],
    [ 'link-to-home/conda', "$top/home",         0, 'by a link into the home' ],
    [ 'home/link-to-nix',   "$top/home",         0, 'by a link in the home' ],
    [ 'home-of-nobody',     "$top/home",         1, 'one whose name only starts as the home does' ],
    [ 'nix',                q{/},                1, "root's, for a builder whose home is /" ],
    [ 'nix',                q{},                 1, 'or who has none' ],
  )
{
    my ( $directory, $home, $is_recorded, $what ) = @{$_};
    local @ENV{qw(HOME PATH)} = ( $home, program( infocmp => "echo $top/$directory" ) );
    my ($first) = output_of($build_script) =~ /SYSTEM_TERMINFO=([^:]*)/;
    is $first, $is_recorded ? "$top/$directory" : '/etc/terminfo',
      ( $is_recorded ? 'recorded' : 'left out' ) . ": $what";
}

Files::open_to_other_users();
my @sandbox = qw(setpriv --reuid=1234 --regid=1234 --clear-groups unshare --user --map-user=1000 env);
like output_of( @sandbox, 'PATH=' . program( infocmp => "echo $top/nix" ), $build_script ), qr{=\Q$top\E/nix:},
  "recorded: root's, in a user namespace that has no root";

done_testing;
